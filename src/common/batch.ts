/** Joins the calls that arrive together into one call of `load`, so that 200 packages cost one git process. */
export function batched<Key, Value>(load: (keys: Key[]) => Promise<Value>): (keys: readonly Key[]) => Promise<Value> {
  let open: { keys: Key[]; loaded: Promise<Value> } | undefined
  let running: Promise<unknown> = Promise.resolve()
  return (keys) => {
    if (!open) {
      const gathered: Key[] = []
      const loaded = running
        .then(() => new Promise((resolve) => setImmediate(resolve)))
        .then(() => {
          open = undefined
          return load(gathered)
        })
      running = loaded.catch(() => undefined)
      open = { keys: gathered, loaded }
    }
    for (const key of keys) open.keys.push(key)
    return open.loaded
  }
}

/** Gives each owner its own value, made on first use. */
export function perOwner<Owner extends object, Value>(make: (owner: Owner) => Value): (owner: Owner) => Value {
  const values = new WeakMap<Owner, Value>()
  return (owner) => {
    const value = values.get(owner) ?? make(owner)
    values.set(owner, value)
    return value
  }
}
