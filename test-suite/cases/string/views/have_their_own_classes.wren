//@ rule: string.views.classes
for (view in ["a".bytes, "a".codePoints]) System.print("%(view.type) is a %(view.type.supertype)")
//> StringByteSequence is a Sequence
//> StringCodePointSequence is a Sequence
