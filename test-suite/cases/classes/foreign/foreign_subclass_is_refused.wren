//@ rule: classes.foreign.not-a-superclass
foreign class Handle {}
foreign class Port is Handle {} //! runtime error: Class 'Port' cannot inherit from foreign class 'Handle'.
