C     X3.9-1978 15.10: 0 is right, not 2147483645
      I = -6
      J = 2147483645
      N = DIM(I,J)
      PRINT *, N
      IF (N.NE.0) STOP 1
      END
