//@ rule: errors.line.last-token, calls.missing.error
// A trailing dot carries the chain on to the next line.
"chain".
  bytes.
  weight. //! runtime error: StringByteSequence does not implement 'weight'.
  toString
