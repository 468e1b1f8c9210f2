//@ rule: map.iterate.iterator-errors
Map.new().iteratorValue(0) //! runtime error: Iterator out of bounds.
