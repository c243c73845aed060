import type { KeyObject } from 'node:crypto';
import type { EventEmitter } from 'node:events';
import type { Stats } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { expectTypeOf } from 'expect-type';
import type { KindToWalk } from '../../../src/core/kinds/kind-to-walk.js';

// Instances of the classes of the DOM and of Node are leaves.
expectTypeOf<
  KindToWalk<URLSearchParams | FormData | Blob | Request | Response | ReadableStream | WritableStream | TransformStream>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<
  KindToWalk<AbortController | TextEncoder | TextDecoder | DOMRect | Range | MutationObserver | Storage | Location>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<
  KindToWalk<Document | Window | WebSocket | MouseEvent | CanvasRenderingContext2D | CSSStyleDeclaration | FileList>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<KindToWalk<CryptoKey | ImageData | ValidityState>>().toEqualTypeOf<'leaf'>();
expectTypeOf<
  KindToWalk<Intl.DateTimeFormat | Intl.NumberFormat | Intl.Locale | Intl.Collator | Intl.PluralRules>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<
  KindToWalk<Buffer | EventEmitter | Readable | IncomingMessage | NodeJS.Timeout | Stats | KeyObject>
>().toEqualTypeOf<'leaf'>();

// A subclass of a platform class is a leaf too.
declare class Bus extends EventTarget {
  options: { debug: boolean };
}
expectTypeOf<KindToWalk<Bus>>().toEqualTypeOf<'leaf'>();

// The platform's own plain dictionaries are data.
expectTypeOf<
  KindToWalk<RequestInit | DOMRectInit | Intl.NumberFormatOptions | UnderlyingSink>
>().toEqualTypeOf<'data'>();

// So are the console, the screen and DOM nodes.
expectTypeOf<KindToWalk<Console | Screen | WebAssembly.Memory | HTMLImageElement | Text>>().toEqualTypeOf<'leaf'>();
