//@ rule: classes.declaration.creates-class
class Cellar {

  // Nothing is stored yet.

  /* Nor here. */
}
System.print(Cellar.name) //> Cellar
