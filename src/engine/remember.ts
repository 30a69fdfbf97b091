/** The value under `key`, computed if it is not there yet. */
export function remember<Key, Value>(known: Map<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = compute()));
  return value;
}
