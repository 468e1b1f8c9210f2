//@ rule: classes.inheritance.built-in
class Letters is Sequence {}
class Word is String {} //! runtime error: Class 'Word' cannot inherit from built-in class 'String'.
