// Finds the built-in methods that a search names or calls.

/**
 * The methods that a call may mean, from the likeliest. Its receiver may be a class, a variable or missing.
 * @template {{method?: [string, string], inherited?: boolean}} T A method has its class and its signature.
 * @param {T[]} entries
 * @param {string} query
 */
function methodsCalledBy(entries, query) {
  const call = withSignatures(query.toLowerCase().replace(/^[\s"'`“‘]+|[\s"'`”’]+$/g, ""));
  // The suite's folders are named for a class and its method, as in `list/insert`.
  const [, receiver, signature] = /^(\w+)\/(\w+)\/?$/.exec(call) ?? /^(?:(.*[\w)\]"])\.)?(.*)$/.exec(call) ?? [];
  /** @param {string} text */
  const nameOf = (text) => text.replace(/=?\(.*/, "").replace(/(?<=[a-z])[_-](?=[a-z])/g, "");
  const methods = entries.flatMap((entry) => (entry.method ? [{ entry, owner: entry.method[0].toLowerCase(), own: entry.method[1].toLowerCase() }] : []));
  const isClass = methods.some(({ owner }) => owner === receiver);
  const names = [nameOf(signature), ...synonymsOf(nameOf(signature))];
  const meant = methods.filter(({ entry, owner, own }) => names.includes(nameOf(own)) && (isClass ? owner === receiver : !entry.inherited));
  return meant.sort((one, other) => Number(other.own === signature) - Number(one.own === signature)).map(({ entry }) => entry);
}
