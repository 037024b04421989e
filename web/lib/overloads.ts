import type { InstanceInput, PlantInput } from './instance.ts';

/**
 * A call that gives the types of format 1 for an Instance or a text, and wider ones for a
 * PlantInstance. A call takes the first signature that fits, but inference, as in ReturnType,
 * takes the last. So the one for format 1 stands twice.
 */
export interface ByFormat<Rest extends unknown[], Answer, AnyRest extends unknown[], AnyAnswer> {
  (instance: InstanceInput, ...rest: Rest): Promise<Answer>;
  (instance: PlantInput, ...rest: AnyRest): Promise<AnyAnswer>;
  (instance: InstanceInput, ...rest: Rest): Promise<Answer>;
}
