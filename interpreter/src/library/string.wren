class String is Sequence {
  bytes { StringByteSequence.new(this) }
  codePoints { StringCodePointSequence.new(this) }
}

// Spec: string.bytes, string.views
class StringByteSequence is Sequence {
  construct new(text) { _text = text }

  count { _text.length_ }
  [offset] { _text.byte_(offset) }
  iterate(offset) { _text.nextByte_(offset) }
  iteratorValue(offset) { _text.byte_(offset) }
}

// Like those of a string, its subscripts and iterators are offsets in bytes.
// Spec: string.code-points, string.views
class StringCodePointSequence is Sequence {
  construct new(text) { _text = text }

  count { _text.count }
  [offset] { _text.codePoint_(offset) }
  iterate(offset) { _text.iterate(offset) }
  iteratorValue(offset) { _text.codePoint_(offset) }
}
