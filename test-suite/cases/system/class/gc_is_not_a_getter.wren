//@ rule: system.class.static-only
System.gc //! runtime error: System metaclass does not implement 'gc'.
