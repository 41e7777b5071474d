C     clause: 15.10
C     DIM is zero unless its first argument is the greater, so the
C     difference of the two need not be representable.
      I = -2000000000
      J = 2000000000
C     expect: INTEGER*4 0
      PRINT *, DIM(I,J)
      END
