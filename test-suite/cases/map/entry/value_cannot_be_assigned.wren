//@ rule: map.entry.accessors, calls.missing.error
for (entry in {"k": 1}) {
  entry.value = 2 //! runtime error: MapEntry does not implement 'value=(_)'.
}
