// The keys of `-analyzer-config`.
import { InputError } from '../base/errors.js';
import { closestTo } from '../base/suggestions.js';
import { CXX_INLINING_MODES, DEFAULT_ENGINE_OPTIONS, IPA_MODES, type EngineOptions } from '../engine/options.js';
import type { Settings } from './settings.js';

/** One value of one key, to be read as what the key takes. */
class ConfigValue {
  constructor(
    private readonly key: string,
    private readonly text: string,
  ) {}

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    return choices.find((choice) => choice === this.text) ?? this.refuse(`one of ${choices.join(', ')}`);
  }

  truth(): boolean {
    return this.oneOf(['true', 'false']) === 'true';
  }

  count(): number {
    return /^\d{1,15}$/.test(this.text) ? Number(this.text) : this.refuse('a whole number');
  }

  private refuse(wanted: string): never {
    throw new InputError(`the analyzer option ${this.key} takes ${wanted}, and not "${this.text}"`);
  }
}

const KEYS: ReadonlyMap<string, (value: ConfigValue) => Partial<EngineOptions>> = new Map(
  Object.entries({
    ipa: (value: ConfigValue) => ({ ipa: value.oneOf(IPA_MODES) }),
    'c++-inlining': (value: ConfigValue) => ({ cxxInlining: value.oneOf(CXX_INLINING_MODES) }),
    'c++-template-inlining': (value: ConfigValue) => ({ inlinesTemplates: value.truth() }),
    'c++-stdlib-inlining': (value: ConfigValue) => ({ inlinesStandardLibrary: value.truth() }),
    'c++-container-inlining': (value: ConfigValue) => ({ inlinesContainers: value.truth() }),
    // As in clang, 0 means no limit.
    'max-nodes': (value: ConfigValue) => ({ maxSteps: value.count() || Number.MAX_SAFE_INTEGER }),
    'max-loop': (value: ConfigValue) => ({ maxLoop: value.count() }),
    'retry-exhausted': (value: ConfigValue) => ({ retriesWithoutInlining: value.truth() }),
  }),
);

export function engineOptionsOf(settings: Settings, notify: (notice: string) => void): EngineOptions {
  let options = { ...DEFAULT_ENGINE_OPTIONS, strict: settings.checkers.strict, directed: settings.usesFlow };
  for (const [key, text] of Object.entries(settings.analyzerConfig)) {
    const read = KEYS.get(key);
    if (read) {
      options = { ...options, ...read(new ConfigValue(key, text)) };
    } else {
      const closest = closestTo(key, [...KEYS.keys()]);
      notify(
        `taintscan does not have the analyzer option ${key}, and skips it${closest ? `; did you mean ${closest}?` : ''}`,
      );
    }
  }
  return options;
}
