C     X3.9-1978 6.6.1: extra evaluation
      EXTERNAL IF
      I = 0
      PRINT *, (-2)**IF(I)
      END
      FUNCTION IF(K)
      SAVE NCALLS
      DATA NCALLS /0/
      NCALLS = NCALLS+1
      IF (NCALLS.GT.1) STOP 1
      IF = K
      END
