//@ rule: newlines.declaration.after-keyword
foreign //! compile error
class Handle {}
