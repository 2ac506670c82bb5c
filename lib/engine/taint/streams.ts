import type { Location } from '../../base/location.js';
import type { SourceKind } from '../../base/source-kind.js';

/** An open file, socket or pipe. Its position differs from path to path, and is kept in the state. */
export interface Stream {
  readonly id: number;
  readonly kind: SourceKind;
  readonly opened?: Location;
}
