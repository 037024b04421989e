/** The solver's studies. Code that only a study needs is loaded when it is first called. */

import { toDocument } from '../document.ts';
import type { Engine } from '../engine/engine.ts';
import type { Pool } from '../engine/pool.ts';
import type { Instance, PlantInstance } from '../instance.ts';
import type { ByFormat } from '../overloads.ts';
import { request, splitOptions } from '../request.ts';
import type {
  AnyRiskSettings,
  AnySimulation,
  AnySweep,
  AnySweepChoice,
  AnySweepSettings,
} from './plant-types.ts';
import type { Outline, SharedStudy } from './share.ts';
import type { Change, SweepOutline } from './sweep.ts';
import type {
  Experiment,
  ExperimentSettings,
  FailureHistory,
  LifetimeFit,
  RiskSettings,
  Simulation,
  StudyHooks,
  Sweep,
  SweepChoice,
  SweepSettings,
} from './types.ts';

export interface Studies {
  /** Fits a Weibull lifetime to failures under minimal repair, given as an object or JSON text. */
  fitLifetime(history: FailureHistory | string): Promise<LifetimeFit>;
  /** Holds plans fixed, and draws the failures at random. */
  simulate: ByFormat<
    [settings?: RiskSettings & StudyHooks],
    Simulation,
    [settings?: AnyRiskSettings & StudyHooks],
    AnySimulation
  >;
  /** Solves over a range of one input, or a grid of two. */
  sweep: ByFormat<
    [settings: SweepSettings & StudyHooks],
    Sweep,
    [settings: AnySweepSettings & StudyHooks],
    AnySweep
  >;
  /** The inputs of this instance that a sweep can vary, each with a range to start from. */
  sweepInputs: ByFormat<[], SweepChoice[], [], AnySweepChoice[]>;
  /** The instance at the sweep's point with this `index`. */
  sweepInstance: ByFormat<
    [settings: SweepSettings, index: number],
    Instance,
    [settings: AnySweepSettings, index: number],
    PlantInstance
  >;
  /** Runs the article's experiment: its eight trials, or the one that the settings name. */
  experiment(settings?: ExperimentSettings & StudyHooks): Promise<Experiment>;
  /** One problem of a trial, numbered from 1 to 1,458. */
  experimentInstance(settings: ExperimentSettings & { problem: number }): Promise<Instance>;
}

const callbacks = { progress: 'onProgress' };

export function studyCalls(engine: Engine, pool: Pool): Studies {
  /** Reads the arguments before any wait, as every call does, so the caller may reuse them. */
  async function begin<O extends Outline>(name: string, inputs: unknown[], values: unknown) {
    const { settings, listeners, signal } = splitOptions(values, callbacks, []);
    const documents = [...inputs, settings].map((input) => toDocument(input, []));
    const outline = await request<O>(engine, `${name}_outline`, inputs, { values, callbacks });
    const onProgress = listeners.get('progress');
    return { name, documents, outline, engine, pool, signal, onProgress } satisfies SharedStudy;
  }

  // Only `never` fits each signature of a call that has several.
  return {
    fitLifetime: (history) => request(engine, 'fit', [history]),
    simulate: (instance: unknown, values?: unknown) =>
      request<never>(engine, 'simulate', [instance], { values, callbacks }),
    sweepInputs: (instance: unknown) => request<never>(engine, 'sweep_inputs', [instance]),
    async sweep(instance: unknown, values: unknown) {
      const study = await begin<SweepOutline>('sweep', [instance], values);
      return (await import('./sweep.ts')).runSweep(study) as never;
    },
    async sweepInstance(instance: unknown, values: unknown, index: number) {
      const text = toDocument(instance, []);
      const inputs = [instance, { index }];
      const changes = await request<Change[]>(engine, 'sweep_changes', inputs, {
        values,
        callbacks,
      });
      return (await import('./sweep.ts')).withChanges(text, changes) as never;
    },
    async experiment(values) {
      const study = await begin('experiment', [], values);
      return (await import('./experiment.ts')).runExperiment(study);
    },
    experimentInstance: (values) =>
      request(engine, 'experiment_instance', [], { values, callbacks }),
  };
}
