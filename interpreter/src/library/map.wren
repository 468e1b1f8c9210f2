class Map is Sequence {
  keys { MapKeySequence.new(this) }
  values { MapValueSequence.new(this) }

  iteratorValue(slot) { MapEntry.new(keyAt_(slot), valueAt_(slot)) }

  // Spec: map.to-string
  toString { "{" + map {|entry| "%(entry.key): %(entry.value)" }.join(", ") + "}" }
}

// Spec: map.entry
class MapEntry {
  construct new(key, value) {
    _key = key
    _value = value
  }

  key { _key }
  value { _value }

  toString { [_key, _value].join(":") }
}

// Spec: map.keys, map.view
class MapKeySequence is Sequence {
  construct new(owner) { _owner = owner }

  iterate(slot) { _owner.iterate(slot) }
  iteratorValue(slot) { _owner.keyAt_(slot) }
}

// Spec: map.values, map.view
class MapValueSequence is Sequence {
  construct new(owner) { _owner = owner }

  iterate(slot) { _owner.iterate(slot) }
  iteratorValue(slot) { _owner.valueAt_(slot) }
}
