//@ rule: calls.missing.at-call-time, calls.missing.error
5[System.print("index")] = System.print("value") //! runtime error: Num does not implement '[_]=(_)'.
//> index
//> value
