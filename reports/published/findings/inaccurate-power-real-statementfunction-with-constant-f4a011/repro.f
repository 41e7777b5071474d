C     X3.9-1978 6.1.4: 2.86985925E-42 is right, not Infinity
      Y(X) = X
      A = -6.0
      R = Y(8388609.0)**A
      PRINT *, R
      IF (.NOT.(R.GE.2.86145146E-42.AND.R.LE.2.87826705E-42)) CALL EXIT(
     &1)
      END
