C     clause: 6.1.4, 6.6
C     An operation takes its type from its own operands, whatever
C     surrounds it. So does an actual argument.
      DOUBLE PRECISION D
      D = 1.0D0
      I = 7
      J = 2
      X = 0.75
C     expect: REAL*8 3.0D0
      PRINT *, D*(I/J)
C     expect: REAL*4 3.75
      PRINT *, I/J+X
C     expect: REAL*8 3.0D0
      PRINT *, I/J*D
C     expect: INTEGER*4 2
      PRINT *, INT(X+J)
C     expect: REAL*8 4.0D0
      PRINT *, D+ABS(I/J)
C     expect: REAL*8 0.1071428582072258D0
      PRINT *, D*(X/I)
C     expect: REAL*4 3.0
      PRINT *, REAL(I/J)
      END
