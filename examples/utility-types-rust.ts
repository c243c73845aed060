/** What the derive macros of Rust's utility-types do, on real values. */

import assert from 'node:assert/strict';
import {
  type DefaultsFor,
  type Enum,
  type ExcludeCases,
  type ExtractCases,
  exact,
  from,
  type OmitNamed,
  type Partial,
  type PickNamed,
  type RenameAll,
  type RequiredNonNull,
} from 'derived-types';

interface Track {
  /** Doc comments and modifiers reach every derived type, so there is nothing like `forward_attrs`. */
  readonly track_id: number;
  title: string;
  play_count: number;
  album: string | null;
}

const track: Track = { track_id: 7, title: 'Air', play_count: 12, album: null };

// Partial and Required
const partial = from<Partial<Track>>()(track);
assert.equal(partial.title, 'Air');

const required: RequiredNonNull<Track> = { ...track, album: track.album ?? 'Singles' };
assert.equal(from<Track>()(required).album, 'Singles');

// Pick and Omit, with `From` both ways. The way back needs defaults for what was left out.
type Title = PickNamed<Track, 'title'>;
type Unplayed = OmitNamed<Track, 'play_count'>;

assert.deepEqual(exact<Title>()({ title: track.title }), { title: 'Air' });

const { play_count: _count, ...rest } = track;
const unplayed = exact<Unplayed>()(rest);
const defaults: DefaultsFor<Track, { skip: 'play_count' }> = { play_count: 0 };
assert.deepEqual(from<Track>()({ ...defaults, ...unplayed }), { ...track, play_count: 0 });

assert.throws(() => {
  // @ts-expect-error `readonly` was carried over
  Object.freeze(unplayed).track_id = 8;
}, TypeError);

// Exclude and Extract. A subset converts back to the whole as it is.
type Player = Enum<{ stopped: void; playing: Track; failed: string }>;
const healthy: ExcludeCases<Player, 'failed'> = { kind: 'playing', value: track };
const failed: ExtractCases<Player, 'failed'> = { kind: 'failed', value: 'no disc' };
assert.deepEqual(
  [healthy, failed].map((state) => from<Player>()(state).kind),
  ['playing', 'failed'],
);

// serde's `rename_all`: the type checks the mapping that you write.
const onTheWire = exact<RenameAll<Track, 'camelCase'>>()({
  trackId: track.track_id,
  title: track.title,
  playCount: track.play_count,
  album: track.album,
});
assert.equal(JSON.stringify(onTheWire), '{"trackId":7,"title":"Air","playCount":12,"album":null}');
