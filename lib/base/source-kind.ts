export const SOURCE_KINDS = ['network', 'file', 'stdin', 'argv', 'env', 'local-socket', 'custom'] as const;

/** Where untrusted data comes from. */
export type SourceKind = (typeof SOURCE_KINDS)[number];
