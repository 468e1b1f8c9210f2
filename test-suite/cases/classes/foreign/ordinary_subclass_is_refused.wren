//@ rule: classes.foreign.not-a-superclass
foreign class Handle {}
class Pipe is Handle {} //! runtime error: Class 'Pipe' cannot inherit from foreign class 'Handle'.
