! { dg-do run }
! { dg-options "-O2 -w" }
C     X3.9-1978 15.10: 0 is right, not 2094967296
      I = -200000000
      J = 2000000000
      N = DIM(I,J)
      PRINT *, N
      IF (N.NE.0) STOP 1
      END
