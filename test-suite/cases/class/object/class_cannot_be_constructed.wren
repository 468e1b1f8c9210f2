//@ rule: class.object.no-constructor
// Class is its own type, so the message names no metaclass.
Class.new() //! runtime error: Class does not implement 'new()'.
