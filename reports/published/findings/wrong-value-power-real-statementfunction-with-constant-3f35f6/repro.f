C     X3.9-1978 6.1.4: 1.0 is right, not 0.0
      Y(X) = X
      A = 1.0
      R = Y(1.0)**A
      PRINT *, R
      IF (.NOT.(R.GE.0.9999994.AND.R.LE.1.0000006)) CALL EXIT(1)
      END
