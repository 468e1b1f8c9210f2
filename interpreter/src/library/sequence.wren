// Each method reaches the elements through iterate(_) and iteratorValue(_) alone, so a subclass needs only those two.
// Spec: sequence, string.count
class Sequence {
  all(predicate) {
    var verdict = true
    for (item in this) {
      verdict = predicate.call(item)
      if (verdict) continue
      break
    }
    return verdict
  }

  any(predicate) {
    var verdict = false
    for (item in this) {
      verdict = predicate.call(item)
      if (verdict) break
    }
    return verdict
  }

  contains(wanted) {
    for (item in this) if (wanted == item) return true
    return false
  }

  count {
    var total = 0
    for (item in this) total = total + 1
    return total
  }

  count(predicate) {
    var total = 0
    for (item in this) total = total + (predicate.call(item) ? 1 : 0)
    return total
  }

  each(action) {
    for (item in this) action.call(item)
  }

  isEmpty { !(iterate(null) && true) }

  join() { join("") }

  // Spec: sequence.join
  join(separator) {
    var parts = []
    for (item in this) {
      if (parts.count > 0) parts.addText_(separator)
      parts.addText_(item.toString)
    }
    return parts.concatenate_()
  }

  // Spec: sequence.reduce
  reduce(combine) {
    var accumulator
    var hasStarted = false
    for (item in this) {
      accumulator = hasStarted ? combine.call(accumulator, item) : item
      hasStarted = true
    }
    return hasStarted ? accumulator : Fiber.abort("Can't reduce an empty sequence.")
  }

  reduce(accumulator, combine) {
    for (item in this) accumulator = combine.call(accumulator, item)
    return accumulator
  }

  toList {
    var items = []
    items.addAll(this)
    return items
  }

  map(transform) { MapSequence.new(this, transform) }
  skip(amount) { SkipSequence.new(this, Num.checkCount_(amount)) }
  take(amount) { TakeSequence.new(this, Num.checkCount_(amount)) }
  where(predicate) { WhereSequence.new(this, predicate) }
}

// The four views hold no elements, and no place in a walk: all of that is in their iterators.
// Spec: sequence.map, sequence.view
class MapSequence is Sequence {
  construct new(source, transform) {
    _source = source
    _transform = transform
  }

  iterate(place) { _source.iterate(place) }
  iteratorValue(place) { _transform.call(_source.iteratorValue(place)) }
}

// Spec: sequence.skip
class SkipSequence is Sequence {
  construct new(source, amount) {
    _source = source
    _amount = amount
  }

  iterate(place) {
    if (place) return _source.iterate(place)
    var skipped = 0
    while ((place = _source.iterate(place)) && skipped < _amount) skipped = skipped + 1
    return place
  }

  iteratorValue(place) { _source.iteratorValue(place) }
}

// An iterator here is the source's iterator, paired with how many elements the walk has had. A MapEntry is the
// cheapest pair there is.
// Spec: sequence.take
class TakeSequence is Sequence {
  construct new(source, amount) {
    _source = source
    _amount = amount
  }

  iterate(place) {
    var taken = place ? place.value : 0
    if (taken >= _amount) return null
    var next = _source.iterate(place && place.key)
    return next && MapEntry.new(next, taken + 1)
  }

  iteratorValue(place) { _source.iteratorValue(place.key) }
}

// Spec: sequence.where
class WhereSequence is Sequence {
  construct new(source, predicate) {
    _source = source
    _predicate = predicate
  }

  iterate(place) {
    while (true) {
      place = _source.iterate(place)
      if (place && _predicate.call(_source.iteratorValue(place))) return place
      if (place) continue
      return place
    }
  }

  iteratorValue(place) { _source.iteratorValue(place) }
}
