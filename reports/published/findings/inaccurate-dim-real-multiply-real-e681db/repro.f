C     X3.9-1978 15.10: 3.1499996 is right, not 3.1499999
      VOLATILE A, X, Y
      A = 2.0
      X = 5.0
      Y = 1.03
      R = DIM(X*Y,A)
      PRINT *, R
      IF (R.NE.3.1499996) STOP 1
      END
