//@ rule: map.entry.accessors
for (entry in {"k": 1}) {
  entry.value = 2 //! runtime error: MapEntry does not implement 'value=(_)'.
}
