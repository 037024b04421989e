/** The fields of a study's settings. Each shows the core's message for its own path. */

import { html, nothing } from 'lit';
import type { Issue } from '../../../lib/errors.ts';
import { withLabels } from '../../common/labels.ts';
import type { Json } from '../../state/work.ts';
import { icon } from '../../widgets/icons.ts';
import { textBox } from '../../widgets/input.ts';
import { select } from '../../widgets/pieces.ts';
import { NUMBER } from '../../widgets/typed.ts';

interface Field {
  /** A JSON Pointer into the settings. */
  path: string;
  label: string;
  value: Json | undefined;
  help?: string;
}

interface NumberField extends Field {
  set: (value: Json | undefined) => void;
  /** What an empty field stands for. */
  usual?: number;
}

interface ChoiceField extends Field {
  set: (value: string) => void;
  options: (readonly [value: string, label: string])[];
}

const idOf = (path: string) => `study${path.replaceAll('/', '-')}`;

export class Form {
  private readonly paths = new Set<string>();

  constructor(private readonly issues: Issue[] = []) {}

  /** The faults that no field so far has shown. */
  get unplaced() {
    return this.issues.filter(({ path }) => !this.paths.has(path));
  }

  number(field: NumberField) {
    const { path, value, set, usual } = field;
    const box = textBox({
      id: idOf(path),
      path: `/study${path}`,
      describedBy: `${idOf(path)}-note`,
      value,
      codec: NUMBER,
      set,
      placeholder: NUMBER.write(usual),
      invalid: this.issueAt(path) !== undefined,
    });
    return this.labelled(field, 'number', html`<div class="box">${box}</div>`);
  }

  /** A value that is not among the options shows as an empty choice, never as another one. */
  choice(field: ChoiceField) {
    const { path, set } = field;
    const known = field.options.find(([value]) => value === field.value);
    const control = select({
      id: idOf(path),
      describedBy: `${idOf(path)}-note`,
      value: known?.[0] ?? '?',
      options: known ? field.options : [['?', 'Choose…'], ...field.options],
      set,
    });
    return this.labelled(field, 'choice', control);
  }

  private issueAt(path: string) {
    return this.issues.find((issue) => issue.path === path);
  }

  private labelled({ path, label, help }: Field, kind: string, control: unknown) {
    this.paths.add(path);
    const issue = this.issueAt(path);
    return html`<div class="field ${kind} ${help ? 'explained' : ''}">
      <div class="field-head"><label for=${idOf(path)}>${label}</label></div>
      ${control}
      <p id="${idOf(path)}-note" class=${issue ? 'fault' : 'help'} aria-live="polite">
        ${issue ? html`${icon('error')}<span>${withLabels(issue.message)}</span>` : (help ?? nothing)}
      </p>
    </div>`;
  }
}
