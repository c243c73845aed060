/** The guide warns that a rest pattern leaves a secret in a TypeORM entity. This shows that it does. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DataSource, EntitySchema } from 'typeorm';

class Photo {
  declare id: number;
  declare owner: Promise<{ id: number; password: string }>;
}

/** Reads the schemas, which gives `Photo` its lazy relation, and connects to no database. */
class Offline extends DataSource {
  prepare(): Promise<void> {
    return this.buildMetadatas();
  }
}

test('the rest of a TypeORM entity keeps a loaded lazy relation, and picked fields do not', async () => {
  const id = { type: Number, primary: true };
  const owner = { type: 'many-to-one', target: 'Member', lazy: true } as const;
  const entities = [
    new EntitySchema({ name: 'Member', columns: { id, password: { type: String } } }),
    new EntitySchema<Photo>({ name: 'Photo', target: Photo, columns: { id }, relations: { owner } }),
  ];
  await new Offline({ type: 'postgres', driver: {}, entities }).prepare();
  const photo = Object.assign(new Photo(), { id: 1, owner: Promise.resolve({ id: 2, password: 'S3CRET' }) });
  await photo.owner;

  const { owner: _owner, ...rest } = photo;
  assert.match(JSON.stringify(rest), /"__owner__":.*S3CRET/);
  assert.equal(JSON.stringify({ id: photo.id }), '{"id":1}');
});
