/*
 * The platform's classes, each under an identifying key: a member that it has in every library and that data seldom
 * has. Only a type with such a key makes the compiler read a class, and then only those listed under it. `npm test`
 * holds these tables to a scan of all the globals, and names any class that is missing.
 */

/** Classes that data does not match by accident, so that their subclasses count too. */
export interface PlatformFamilies {
  actualBoundingBoxAscent: 'TextMetrics';
  append: 'FormData' | 'Headers' | 'URLSearchParams';
  apply: 'Function';
  arrayBuffer: 'Blob' | 'Request' | 'Response';
  availWidth: 'Screen';
  badInput: 'ValidityState';
  colorSpace: 'ImageData';
  contentBoxSize: 'ResizeObserverEntry';
  dispatchEvent: 'EventTarget';
  extractable: 'CryptoKey';
  getReader: 'ReadableStream';
  getWriter: 'WritableStream';
  ignoreCase: 'RegExp';
  INDEX_SIZE_ERR: 'DOMException';
  isIntersecting: 'IntersectionObserverEntry';
  MEDIA_ERR_ABORTED: 'MediaError';
  port1: 'MessageChannel';
  POSITION_UNAVAILABLE: 'GeolocationPositionError';
  rotationAngle: 'Touch';
  stopImmediatePropagation: 'Event';
  writable: 'TransformStream';
}

/** The console and the classes of Node's modules are not global classes, so a few of their methods stand for them. */
export interface PlatformShapes {
  export: { equals: Function; export: Function; type: 'private' | 'public' | 'secret' };
  hasRef: { hasRef: Function; ref: Function; unref: Function };
  isFIFO: { isDirectory: Function; isFIFO: Function; isSocket: Function };
  setMaxListeners: { emit: Function; on: Function; removeListener: Function; setMaxListeners: Function };
  timeLog: { groupCollapsed: Function; timeLog: Function };
}

/** The methods of an `EventEmitter` that its shape above leaves out. */
export type EmitterMethod =
  | 'addListener'
  | 'eventNames'
  | 'getMaxListeners'
  | 'listenerCount'
  | 'listeners'
  | 'off'
  | 'once'
  | 'prependListener'
  | 'prependOnceListener'
  | 'rawListeners'
  | 'removeAllListeners';

/** An emitter with one of these keys is a stream. */
export type StreamKey = 'pipe' | 'writable';

/** The other classes with methods. A small one may be a part of a user's data, so only the class itself counts. */
export interface PlatformClasses {
  AddSearchProvider: 'External';
  abort: 'AbortController';
  addColorStop: 'CanvasGradient';
  addHandler: 'NavigationPrecommitController';
  addModule: 'AudioWorklet' | 'Worklet';
  allocationSize: 'AudioData' | 'VideoFrame';
  allowAttribute: 'Sanitizer';
  altitudeAccuracy: 'GeolocationCoordinates';
  ancestorOrigins: 'Location';
  appendMedium: 'MediaList';
  arrayBuffer: 'PushMessageData';
  ascentOverride: 'FontFace';
  baseName: 'Intl.Locale';
  clearAppBadge: 'Navigator' | 'WorkerNavigator';
  close: 'ImageBitmap' | 'ImageDecoder';
  collapseToStart: 'Selection';
  contains: 'DOMStringList';
  continuePrimaryKey: 'IDBCursor' | 'IDBCursorWithValue';
  copyTo: 'EncodedAudioChunk' | 'EncodedVideoChunk';
  createBidirectionalStream: 'WebTransport';
  createDocument: 'DOMImplementation';
  createExpression: 'XPathEvaluator';
  createView: 'GPUTexture';
  createWritable: 'FileSystemFileHandle';
  decodingInfo: 'MediaCapabilities';
  delete: 'CacheStorage';
  deleteContents: 'Range';
  deleteDatabase: 'IDBFactory';
  deleteRule:
    | 'CSSConditionRule'
    | 'CSSContainerRule'
    | 'CSSGroupingRule'
    | 'CSSKeyframesRule'
    | 'CSSLayerBlockRule'
    | 'CSSMediaRule'
    | 'CSSPageRule'
    | 'CSSScopeRule'
    | 'CSSStartingStyleRule'
    | 'CSSStyleRule'
    | 'CSSStyleSheet'
    | 'CSSSupportsRule';
  dependentLocality: 'PaymentAddress';
  desiredSize: 'ReadableByteStreamController' | 'ReadableStreamDefaultController' | 'TransformStreamDefaultController';
  destroy: 'GPUQuerySet';
  disconnect: 'ResizeObserver';
  domainLookupEnd: 'PerformanceNavigationTiming' | 'PerformanceResourceTiming' | 'PerformanceTiming';
  encodeInto: 'TextEncoder';
  entryType: 'PerformanceEntry' | 'PerformanceMark' | 'PerformanceMeasure' | 'PerformancePaintTiming';
  error: 'WritableStreamDefaultController';
  evaluate: 'XPathExpression';
  forEach:
    | 'AudioParamMap'
    | 'CSSNumericArray'
    | 'CSSUnparsedValue'
    | 'EventCounts'
    | 'Highlight'
    | 'HighlightRegistry'
    | 'MIDIInputMap'
    | 'MIDIOutputMap'
    | 'MediaKeyStatusMap'
    | 'NodeList'
    | 'RTCStatsReport'
    | 'RadioNodeList';
  fullRange: 'VideoColorSpace';
  generateKey: 'SubtleCrypto';
  get: 'WebAssembly.Table';
  getAll: 'StylePropertyMap' | 'StylePropertyMapReadOnly';
  getArg: 'WebAssembly.Exception';
  getAuthenticatorData: 'AuthenticatorAttestationResponse';
  getBindGroupLayout: 'GPUComputePipeline' | 'GPURenderPipeline';
  getBounds: 'DOMQuad';
  getCapabilities: 'InputDeviceInfo';
  getChannelData: 'AudioBuffer';
  getClientExtensionResults: 'PublicKeyCredential';
  getClientRect: 'CaretPosition';
  getCompilationInfo: 'GPUShaderModule';
  getComputedTiming: 'AnimationEffect' | 'KeyframeEffect';
  getConfiguration: 'GPUCanvasContext' | 'MediaKeySystemAccess';
  getContextAttributes: 'WebGL2RenderingContext' | 'WebGLRenderingContext';
  getCueById: 'TextTrackCueList';
  getCurrentPosition: 'Geolocation';
  getDirectory: 'FileSystemDirectoryEntry' | 'StorageManager';
  getDirectoryHandle: 'FileSystemDirectoryHandle';
  getEntriesByName: 'PerformanceObserverEntryList';
  getFingerprints: 'RTCCertificate';
  getItem: 'VBArray';
  getKey: 'PushSubscription';
  getMappedRange: 'GPUBuffer';
  getMetadata: 'RTCEncodedAudioFrame' | 'RTCEncodedVideoFrame';
  getNamedItemNS: 'NamedNodeMap';
  getParameter: 'XSLTProcessor';
  getParameters: 'RTCRtpReceiver' | 'RTCRtpSender';
  getParent: 'FileSystemEntry' | 'FileSystemFileEntry';
  getPhotoSettings: 'ImageCapture';
  getRandomValues: 'Crypto';
  getSize: 'FileSystemSyncAccessHandle';
  getState: 'NavigationDestination';
  getSubscription: 'PushManager';
  getSubscriptions: 'CookieStoreManager';
  getType: 'ClipboardItem';
  groupId: 'MediaDeviceInfo';
  grow: 'WebAssembly.Memory';
  hasRegExpGroups: 'URLPattern';
  highWaterMark: 'ByteLengthQueuingStrategy' | 'CountQueuingStrategy';
  ignoreBOM: 'TextDecoder';
  insertItemBefore: 'SVGLengthList' | 'SVGNumberList' | 'SVGPointList' | 'SVGStringList' | 'SVGTransformList';
  isFinal: 'SpeechRecognitionResult';
  isSameEntry: 'FileSystemHandle';
  isSameOrigin: 'Origin';
  item: 'CSSRuleList' | 'DOMRectList' | 'FileList' | 'SpeechRecognitionResultList' | 'StyleSheetList' | 'TouchList';
  lowerOpen: 'IDBKeyRange';
  matchAll: 'Cache';
  matrixTransform: 'DOMPoint' | 'DOMPointReadOnly' | 'SVGPoint';
  moveFirst: 'Enumerator';
  namedItem:
    | 'HTMLAllCollection'
    | 'HTMLCollection'
    | 'HTMLFormControlsCollection'
    | 'HTMLOptionsCollection'
    | 'MimeTypeArray'
    | 'Plugin'
    | 'PluginArray';
  newValueSpecifiedUnits: 'SVGAngle' | 'SVGLength';
  onSubmittedWorkDone: 'GPUQueue';
  openKeyCursor: 'IDBIndex' | 'IDBObjectStore';
  openWindow: 'Clients';
  parseFromString: 'DOMParser';
  playEffect: 'GamepadHapticActuator';
  postMessage: 'Client' | 'WindowClient';
  postTask: 'Scheduler';
  presentationTime: 'LargestContentfulPaint';
  preventSilentAccess: 'CredentialsContainer';
  previousNode: 'NodeIterator';
  previousSibling: 'TreeWalker';
  processingStart: 'PerformanceEventTiming';
  pushDebugGroup: 'GPUCommandEncoder' | 'GPUComputePassEncoder' | 'GPURenderBundleEncoder' | 'GPURenderPassEncoder';
  quadraticCurveTo: 'CanvasRenderingContext2D' | 'OffscreenCanvasRenderingContext2D' | 'Path2D';
  query: 'Permissions';
  readAsArrayBuffer: 'FileReaderSync';
  readEntries: 'FileSystemDirectoryReader';
  redirectCount: 'PerformanceNavigation';
  relatedAddress: 'RTCIceCandidate';
  releaseLock: 'ReadableStreamBYOBReader' | 'ReadableStreamDefaultReader' | 'WritableStreamDefaultWriter';
  remove: 'DataTransferItemList';
  removeItem: 'Storage';
  removeProperty:
    | 'CSSFontFaceDescriptors'
    | 'CSSPageDescriptors'
    | 'CSSPositionTryDescriptors'
    | 'CSSStyleDeclaration'
    | 'CSSStyleProperties';
  replace: 'DOMTokenList';
  replaceState: 'History';
  reportValidity: 'ElementInternals';
  request: 'LockManager' | 'WakeLock';
  requestDevice: 'GPUAdapter';
  resolvedOptions:
    | 'Intl.Collator'
    | 'Intl.DateTimeFormat'
    | 'Intl.DisplayNames'
    | 'Intl.DurationFormat'
    | 'Intl.ListFormat'
    | 'Intl.NumberFormat'
    | 'Intl.PluralRules'
    | 'Intl.RelativeTimeFormat'
    | 'Intl.Segmenter';
  respondWithNewView: 'ReadableStreamBYOBRequest';
  serializeToString: 'XMLSerializer';
  setActionHandler: 'MediaSession';
  setCodecPreferences: 'RTCRtpTransceiver';
  setDragImage: 'DataTransfer';
  setHeaderValue: 'NavigationPreloadManager';
  setOrientation: 'AudioListener';
  setPriority: 'TaskController';
  setServerCertificate: 'MediaKeys';
  setStatus: 'NavigatorLogin';
  setTransform: 'CanvasPattern';
  setTranslate: 'SVGTransform';
  setValueAtTime: 'AudioParam';
  skipTransition: 'ViewTransition';
  snapshotItem: 'XPathResult';
  start: 'TimeRanges';
  takeRecords: 'IntersectionObserver' | 'MutationObserver' | 'PerformanceObserver' | 'ReportingObserver';
  timeRemaining: 'IdleDeadline';
  toFloat32Array: 'DOMMatrix' | 'DOMMatrixReadOnly' | 'SVGMatrix' | 'WebKitCSSMatrix';
  toJSON:
    | 'DOMRect'
    | 'DOMRectReadOnly'
    | 'DigitalCredential'
    | 'GeolocationPosition'
    | 'PerformanceServerTiming'
    | 'RTCSessionDescription'
    | 'Report'
    | 'ReportBody'
    | 'SVGRect';
  toLocaleString: 'Number';
  toMatrix:
    | 'CSSMatrixComponent'
    | 'CSSPerspective'
    | 'CSSRotate'
    | 'CSSScale'
    | 'CSSSkew'
    | 'CSSSkewX'
    | 'CSSSkewY'
    | 'CSSTransformComponent'
    | 'CSSTransformValue'
    | 'CSSTranslate';
  toString: 'CSSKeywordValue' | 'WorkerLocation';
  toSum:
    | 'CSSMathClamp'
    | 'CSSMathInvert'
    | 'CSSMathMax'
    | 'CSSMathMin'
    | 'CSSMathNegate'
    | 'CSSMathProduct'
    | 'CSSMathSum'
    | 'CSSMathValue'
    | 'CSSNumericValue'
    | 'CSSUnitValue';
  transferFromImageBitmap: 'ImageBitmapRenderingContext';
  valueOf: 'Boolean' | 'WebAssembly.Global';
  webkitGetAsEntry: 'DataTransferItem';
  whenDefined: 'CustomElementRegistry';
}
