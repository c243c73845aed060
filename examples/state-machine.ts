// A download as a state machine. Each transition takes only the states and events that it can handle.

import assert from 'node:assert/strict';
import type { CaseMap, Enum, ExcludeCases, ExtractCases, Handlers } from 'derived-types';

type State = Enum<{ idle: void; loading: { bytes: number }; paused: { bytes: number }; done: number; failed: string }>;
type Input = Enum<{ start: void; chunk: number; pause: void; finish: void; fail: string }>;

/** A download that has ended takes no more input. */
type Live = ExcludeCases<State, 'done' | 'failed'>;
type Loading = ExtractCases<State, 'loading'>;

/** Only a download that is loading hears from the network. */
type FromNetwork = ExtractCases<Input, 'chunk' | 'finish' | 'fail'>;

function receive({ value: { bytes } }: Loading, input: FromNetwork): ExcludeCases<State, 'idle' | 'paused'> {
  if (input.kind === 'chunk') return { kind: 'loading', value: { bytes: bytes + input.value } };
  return input.kind === 'finish' ? { kind: 'done', value: bytes } : { kind: 'failed', value: input.value };
}

function command(state: Live, input: ExcludeCases<Input, FromNetwork['kind']>): Live {
  if (state.kind === 'idle') return input.kind === 'start' ? { kind: 'loading', value: { bytes: 0 } } : state;
  return { kind: input.kind === 'start' ? 'loading' : 'paused', value: state.value };
}

function next(state: State, input: Input): State {
  if (state.kind === 'done' || state.kind === 'failed') return state;
  if (input.kind === 'start' || input.kind === 'pause') return command(state, input);
  return state.kind === 'loading' ? receive(state, input) : state;
}

const labels: Handlers<State, string> = {
  idle: () => 'Waiting',
  loading: ({ value }) => `${value.bytes} bytes so far`,
  paused: ({ value }) => `Paused at ${value.bytes} bytes`,
  done: ({ value }) => `Saved ${value} bytes`,
  failed: ({ value }) => `Failed: ${value}`,
};
const labelOf = <Name extends keyof CaseMap<State>>(name: Name, state: CaseMap<State>[Name]): string =>
  labels[name](state);

function run(...inputs: Input[]): string {
  const state = inputs.reduce<State>(next, { kind: 'idle' });
  return labelOf(state.kind, state);
}

const chunk: Input = { kind: 'chunk', value: 512 };
assert.equal(run(chunk), 'Waiting');
assert.equal(run({ kind: 'start' }, chunk, { kind: 'pause' }, chunk), 'Paused at 512 bytes');
assert.equal(run({ kind: 'start' }, chunk, chunk, { kind: 'finish' }, { kind: 'start' }), 'Saved 1024 bytes');
assert.equal(run({ kind: 'start' }, { kind: 'fail', value: 'offline' }), 'Failed: offline');

// @ts-expect-error a download that is done takes no command
export const restart = (): Live => command({ kind: 'done', value: 1 }, { kind: 'start' });
