/** The one way in for whatever users have stored: from its own version, step by step, to today's. */

import { InputError } from '../errors.ts';

/** Takes content from one version to the next. It keeps every member that it does not know. */
type Step<Content> = (old: Content) => Content;

/** For a version that only adds to the one before. */
export const unchanged = <Content>(old: Content) => old;

interface Definition<Content> {
  /** The first takes version 1 to 2. A released step never changes. */
  steps: Step<Content>[];
  /** The message for a version above today's. */
  newer: (found: number, known: number) => string;
  /** The message for anything else that is no version. */
  damaged: (known: number) => string;
  /** A JSON Pointer to the version, where the user can see it. */
  path?: string;
}

const isVersion = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 1;

export class StoredFormat<Content> {
  constructor(private readonly definition: Definition<Content>) {}

  /** The newest version that this release reads. */
  get version() {
    return this.definition.steps.length + 1;
  }

  reads(version: unknown) {
    return isVersion(version) && version <= this.version;
  }

  /**
   * Throws an InputError for a version that it cannot read. That comes apart from the upgrade
   * itself, since a newer version may also be packed in another way.
   */
  upgradeFrom(version: unknown): Step<Content> {
    const { steps, newer, damaged, path = '' } = this.definition;
    if (!isVersion(version)) {
      throw new InputError([{ path, message: damaged(this.version) }]);
    }
    if (version > this.version) {
      throw new InputError([{ path, message: newer(version, this.version) }]);
    }
    return (content) => steps.slice(version - 1).reduce((old, step) => step(old), content);
  }
}
