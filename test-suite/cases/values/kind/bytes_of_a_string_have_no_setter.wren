//@ rule: values.kind.immutable
"mast".bytes[0] = 102 //! runtime error: StringByteSequence does not implement '[_]=(_)'.
