//@ rule: map.entry.accessors, calls.missing.error
var entry = {"k": 1}.toList[0]
entry.key = "j" //! runtime error: MapEntry does not implement 'key=(_)'.
