// A slot is a place in a definition's values: { path, get(), set(value) }. Setting nothing removes its key.

const isNothing = (value) => value === undefined || value === "" || (typeof value === "object" && !Object.keys(value).length);

export const isKeys = (value) => typeof value === "object" && !Array.isArray(value);

/** A single value counts as a list of one. */
export const listOf = (value) => (Array.isArray(value) ? value : value ? [value] : []);

export function child(slot, key) {
  const keys = () => (isKeys(slot.get()) ? slot.get() : {});
  return {
    path: [...slot.path, key],
    get: () => keys()[key],
    set(value) {
      const changed = { ...keys(), [key]: value };
      if (isNothing(value) && !slot.keepsEmpty) delete changed[key];
      slot.set(changed);
    },
  };
}

export const item = (slot, index) => ({
  path: [...slot.path, index],
  get: () => listOf(slot.get())[index],
  set: (value) => slot.set(listOf(slot.get()).with(index, value)),
});

/** Where a single value may stand for keys: the column "amount" is { field: "amount" }. */
export const spelledOut = (slot, key) => ({
  path: slot.path,
  get: () => (typeof slot.get() === "string" ? { [key]: slot.get() } : slot.get()),
  set: (keys) => slot.set(Object.keys(keys).every((other) => other === key) ? (keys[key] ?? "") : keys),
});
