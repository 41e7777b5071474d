C     case-format: 1
C     clause: 6.1.4
C     dialect: f77
      PRINT *, (0.0,1.0)/(2.0E38,2.0E38)
      END
