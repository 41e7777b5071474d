C     clause: 6.1.2
C     dialect: gnu
C     A sign after an operator applies to the next factor alone.
      X = 2.0
      A = 1.0
      Z = 3.0
C     expect: REAL*4 1.5
      PRINT *, X**-A*Z
C     expect: REAL*4 -6.0
      PRINT *, Z*-X
C     expect: REAL*4 5.0
      PRINT *, Z--X
      END
