//@ rule: range.to-string.format
System.print([9..-9, -0.5...1.25, 3...3]) //> [9..-9, -0.5...1.25, 3...3]
