//@ rule: values.kind.immutable, string.views.classes
"mast".bytes[0] = 102 //! runtime error: StringByteSequence does not implement '[_]=(_)'.
