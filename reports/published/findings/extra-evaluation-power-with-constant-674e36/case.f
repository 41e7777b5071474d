C     clause: 6.6.1
C     dialect: f77
      EXTERNAL IF
      I = 0
      PRINT *, (-2)**IF(I)
      END
      FUNCTION IF(K)
      IF = K
      END
