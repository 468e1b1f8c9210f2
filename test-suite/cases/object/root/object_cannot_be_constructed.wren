//@ rule: object.root.no-constructor
// A plain object needs a class of its own.
Object.new() //! runtime error: Object metaclass does not implement 'new()'.
