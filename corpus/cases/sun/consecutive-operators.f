C     clause: 6.1.2
C     dialect: sun
C     A sign after an operator applies to the rest of the term, so this
C     is X**(-(A*Z)). gfortran gives 1.5.
      X = 2.0
      A = 1.0
      Z = 3.0
C     expect: REAL*4 0.125
      PRINT *, X**-A*Z
      END
