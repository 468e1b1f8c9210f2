//@ rule: lexical.interpolation.nested
// Twelve interpolations in a row are one level deep, not twelve.
System.print("%(1)%(2)%(3)%(4)%(5)%(6)%("%(7)%(8)%(9)")%(0)%(1)%(2)") //> 123456789012
