C     X3.9-1978 15.10: 0.0D0 is right, not -Infinity
      DOUBLE PRECISION D, E, R
      D = 1.0D0
      E = 4.9406564584124654D-324
      R = MOD(D,E)
      PRINT *, R
      IF (.NOT.(R.GE.-3.330669073875472D-16.AND.R.LE.3.330669073875472D-
     &16)) CALL EXIT(1)
      END
