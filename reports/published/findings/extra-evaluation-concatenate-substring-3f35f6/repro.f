C     X3.9-1978 6.6.1: extra evaluation
      CHARACTER*1 C, S
      C = 'A'
      I = 1
      J = 1
      S = 'A'
      PRINT *, C(I:IF1(J))//S
      END
      FUNCTION IF1(I)
      SAVE NCALLS
      DATA NCALLS /0/
      NCALLS = NCALLS+1
      IF (NCALLS.GT.1) CALL EXIT(1)
      IF1 = I
      END
