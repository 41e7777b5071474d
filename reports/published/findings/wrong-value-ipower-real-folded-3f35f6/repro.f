C     X3.9-1978 6.1.4: 1.0 is right, not 0.0
      R = 1.0**1
      PRINT *, R
      IF (R.NE.1.0) CALL EXIT(1)
      END
