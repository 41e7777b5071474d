C     clause: 6.1.1, 6.1, 6.1.4
C     The left operand is the base, the dividend and the minuend. A sign
C     alone keeps the type of its operand.
      DOUBLE PRECISION D
      COMPLEX C
      I = 8
      J = 2
      X = 1.5
      D = 0.1D0
      C = (1.0,-2.0)
C     expect: INTEGER*4 64
      PRINT *, I**J
C     expect: INTEGER*4 4
      PRINT *, I/J
C     expect: INTEGER*4 16
      PRINT *, I*J
C     expect: INTEGER*4 6
      PRINT *, I-J
C     expect: INTEGER*4 10
      PRINT *, I+J
C     expect: INTEGER*4 -8
      PRINT *, -I
C     expect: INTEGER*4 8
      PRINT *, +I
C     expect: REAL*4 -1.5
      PRINT *, -X
C     expect: REAL*4 1.5
      PRINT *, +X
C     expect: REAL*8 -0.1D0
      PRINT *, -D
C     expect: REAL*8 0.1D0
      PRINT *, +D
C     expect: COMPLEX*8 (-1.0,2.0)
      PRINT *, -C
C     expect: COMPLEX*8 (1.0,-2.0)
      PRINT *, +C
      END
