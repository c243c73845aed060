/*
 * The sentences of `NoLeaks`. They name secrets before unseen fields. Of more than three leaks they name one.
 */

import type { FieldAt } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { PoliciesOf } from '../views/models/inheritance.js';
import type { ForbiddingShorthands, Mode, PolicyIn } from '../views/models/policy-keys.js';
import type { AnyNode, InOrBelowCycles, IsEndless, NodesOf, Unvisited } from './graph.js';
import type { AnswersThroughParameter } from './handlers.js';
import type { Finding } from './leak-paths.js';
import type { FewOf } from './members.js';
import type { TypeForApp } from './packages.js';
import type { AnyLeakRules } from './rules.js';
import type { SignaturesOf } from './signatures.js';

export type MessagesFor<
  All extends Finding,
  Top extends AnyNode,
  Rules extends AnyLeakRules,
> = true extends All['isSecret']
  ? FewMessages<Extract<All, { isSecret: true }>, Top, Rules>
  : FewMessages<All, Top, Rules>;

type FewMessages<All extends Finding, Top extends AnyNode, Rules extends AnyLeakRules> = [All['path']] extends [
  FewOf<All['path'], 3>,
]
  ? LeakMessage<All, Top, Rules>
  : `${LeakMessage<Extract<All, { path: FewOf<All['path'], 1> }>, Top, Rules>}. There are more, which Leaks lists`;

type LeakMessage<Each extends Finding, Top extends AnyNode, Rules extends AnyLeakRules> = Each extends { path: '' }
  ? `Leak: ${UnseenReason<Each['object'], 'the value could be anything, so it cannot be checked. Give it a type'>}`
  : `Leak at '${Each['path']}': ${LeakReason<Each, Rules>}, or ${HowToAllow<NodesOf<Each['object'], Rules>, Top>}`;

type LeakReason<Each extends Finding, Rules extends AnyLeakRules> = Each['isSecret'] extends true
  ? `the field is ${PolicyText<PolicyAt<PoliciesOf<FieldAt<Rules['forbidding'], Each['key']>>, Each['key']>, Rules['view']>}`
  : UnseenReason<FieldAt<Each['object'], Each['key']>, 'the check cannot see all that the field holds. Give it a type'>;

type UnseenReason<Value, Otherwise extends string> = [Anything] extends [Value]
  ? Otherwise
  : true extends AnswersThroughParameter<SignaturesOf<Value>>
    ? 'the handler answers through a parameter, so its result shows nothing. Return the body, declare json<T>(body: NoLeaks<T, Models>)'
    : [TypeForApp<Value>] extends [never]
      ? Otherwise
      : `this is a whole app, whose type does not show what it sends. Check ${TypeForApp<Value>}`;

/** Below a cycle, allowing one path would only uncover a longer one. */
type HowToAllow<It extends AnyNode, Top extends AnyNode> = [
  IsEndless<Top>,
  Unvisited<It, IsEndless<Top> extends true ? never : InOrBelowCycles<Top>>['exists'],
] extends [false, never]
  ? "as the type has a cycle, add all below its route to 'allow', as in `route.${string}`"
  : "add the path to 'allow'";

type PolicyAt<Policies, Key> = Policies extends unknown ? (Key extends keyof Policies ? Policies[Key] : {}) : never;

type PolicyText<Policy, View extends Mode> = View extends unknown
  ? 'forbidden' extends PolicyIn<Policy, View>
    ? `${ForbiddingWords<Policy, View>}. Remove it`
    : (View extends 'get' ? 'readers' : 'writers') extends infer List extends keyof Policy & string
      ? `only for its '${List}'. Remove it, name the audience with 'as'`
      : `omitted by its model's 'base'. Remove it`
  : never;

/** The shorthand that forbids the field, or else the mode written out. */
type ForbiddingWords<Policy, View extends Mode> = (
  Policy extends { access: infer Access }
    ? Access
    : Policy
) extends infer Shorthand extends ForbiddingShorthands[View]
  ? `'${Shorthand}'`
  : `{ ${View}: 'forbidden' }`;
